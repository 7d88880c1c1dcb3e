- slug: factor-binary
  title: Factor xⁿ − 1 over GF(2)
  kind: cyclic.factor
  difficulty: medium
  options: {q: 2, n: [7, 9, 15, 17]}
