# Algorithm 1 of Fan et al., "Generating Interactive Worlds with Text": a flat grid, filled breadth first with the
# ranker's top prediction for one neighbour at a time. Use it as: mlworld generate --config paper
grow:
  blocked: 0.1 # X; the paper gives no value.
  fillers: 0.15 # P
  max_exits: 4
  extra_links: 0.5
  link_fit: -100
  order: breadth
  context: 0
  compactness: 0
  levels: false
  climates: false
  example_weight: 0
  variety: 0
  top_k: 1
  temperature: 0
populate:
  example_weight: 0
  temperature: 0
