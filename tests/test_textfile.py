import pytest

from mlworld import InputError
from mlworld.textfile import decode


@pytest.mark.parametrize("raw", ["Мельница".encode("cp1251"), "水車小屋".encode("cp932"), "Café".encode() + b"\xe9"])
def test_an_encoding_that_cannot_be_told_is_refused_with_its_line(raw):
    with pytest.raises(InputError, match=r"pack.yaml:2: .*Save it as UTF-8"):
        decode(b"locations:\nname: " + raw, "pack.yaml")
