from mlworld.cli.app import main

main()
