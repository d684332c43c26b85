# The shipped fast ranker, distilled from nothing but the shipped best one and a pretrained model's word meanings.
distil: best
fast: {fresh: true}
