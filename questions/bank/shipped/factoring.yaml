- slug: factor-binary
  title: Factor xⁿ − 1 over GF(2)
  kind: cyclic.factor
  difficulty: medium
  options: {q: 2, n: [7, 9, 15, 17, 21, 31], method: cosets}
  few_variants: There is one problem for each length, and only short ones can be factored by hand.

- slug: factor-repeated
  title: Factor xⁿ − 1 with repeated factors
  kind: cyclic.factor
  difficulty: easy
  options: {q: 2, n: [6, 10, 12, 14, 18, 20, 24, 28, 30, 36], method: cosets}

- slug: factor-ternary
  title: Factor xⁿ − 1 over GF(3)
  kind: cyclic.factor
  difficulty: hard
  options: {q: 3, n: [8, 10, 11, 13, 16], method: cosets}
  few_variants: There is one problem for each length, and only short ones can be factored by hand.

- slug: factor-gf4
  title: Factor xⁿ − 1 over GF(4)
  kind: cyclic.factor
  difficulty: hard
  options: {q: 4, n: [5, 6, 10, 15], method: cosets}
  few_variants: There is one problem for each length, and only short ones can be factored by hand.

- slug: list-cyclic-binary
  title: List the binary cyclic codes of a length
  kind: cyclic.list-codes
  difficulty: medium
  options: {q: 2, n: [6, 7, 9, 10], method: cosets}
  steps: {factors: 1, generators: 2}
  few_variants: There is one problem for each length, and only short ones can be factored by hand.

- slug: list-cyclic-dimension
  title: List the cyclic codes of length 15 and one dimension
  kind: cyclic.list-codes
  difficulty: medium
  options: {q: 2, n: 15, k: 4..11, method: cosets}
  few_variants: There is one problem for each dimension.

- slug: list-cyclic-ternary
  title: List the ternary cyclic codes of length 8 and one dimension
  kind: cyclic.list-codes
  difficulty: hard
  options: {q: 3, n: 8, k: 2..6, method: cosets}
  steps: {factors: 1, generators: 1}
  few_variants: There is one problem for each dimension.
  same_answer: [factors]
