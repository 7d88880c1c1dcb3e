- slug: sphere-packing-binary
  title: The sphere-packing bound for binary codes
  kind: bounds.sphere-packing
  difficulty: easy
  steps: {ball_size: 3, max_codewords: 2, bound_holds: 1}

- slug: sphere-packing-perfect
  title: Could this code be perfect?
  kind: bounds.sphere-packing
  difficulty: easy
  options: {n: [7, 11, 15, 23, 31, 47, 63], t: 1}

- slug: sphere-packing-q-ary
  title: The sphere-packing bound over larger alphabets
  kind: bounds.sphere-packing
  difficulty: medium
  options: {q: [3, 4, 5], n: 7..12, k: none}
  steps: {ball_size: 3, max_codewords: 2}

- slug: bounds-mds
  title: The Singleton bound and MDS codes
  kind: bounds.compare
  difficulty: medium

- slug: bounds-plotkin
  title: Three bounds on a binary code of large distance
  kind: bounds.compare
  difficulty: hard
  options: {q: 2, n: 8..11, k: 2..4, distance: 6}
  steps: {singleton: 1, plotkin: 2, griesmer: 2}
