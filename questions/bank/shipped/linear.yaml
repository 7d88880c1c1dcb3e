- slug: linear-encode-binary
  title: Encode with a binary generator matrix
  kind: linear.encode
  difficulty: easy

- slug: linear-encode-prime
  title: Encode over GF(5) or GF(7)
  kind: linear.encode
  difficulty: easy
  options: {q: [5, 7], n: 6, k: 3}

- slug: linear-encode-gf4
  title: Encode over GF(4)
  kind: linear.encode
  difficulty: medium
  options: {q: 4, n: 6, k: 3}

- slug: linear-matrices-binary
  title: Standard form and a check matrix
  kind: linear.matrices
  difficulty: easy

- slug: linear-matrices-from-check
  title: From a check matrix to a generator
  kind: linear.matrices
  difficulty: medium
  options: {q: 3, n: 6, k: 3, matrix: check}

- slug: linear-matrices-prime
  title: Standard form over GF(5) or GF(7)
  kind: linear.matrices
  difficulty: medium
  options: {q: [5, 7], n: 5, k: 2, distance: 3}

- slug: linear-matrices-spanning-set
  title: A basis and checks from a spanning set
  kind: linear.matrices
  difficulty: hard
  options: {q: 3, n: 6, k: 3, form: dependent}

- slug: linear-parameters-binary
  title: Parameters of a binary code
  kind: linear.parameters
  difficulty: easy
  options: {n: 8..10, k: 2..3, distance: 2..5}

- slug: linear-parameters-from-check
  title: Parameters from a check matrix
  kind: linear.parameters
  difficulty: medium
  options: {n: 7..8, k: 2..4, distance: 2..4, matrix: check, form: standard}

- slug: linear-parameters-ternary
  title: Parameters of a ternary span
  kind: linear.parameters
  difficulty: medium
  options: {q: 3, n: 6..7, k: 2..3, distance: 2..4, form: dependent}

- slug: linear-parameters-columns
  title: Minimum distance from dependent columns
  kind: linear.parameters
  difficulty: hard
  options: {q: 7, n: 5..7, k: 2..3, distance: 2..5, matrix: check, form: standard}

- slug: linear-dual-binary
  title: Weights of a binary code and its dual
  kind: linear.dual
  difficulty: medium
  options: {n: 6, k: 3}

- slug: linear-dual-length-8
  title: Is this code of length 8 self-dual?
  kind: linear.dual
  difficulty: hard

- slug: linear-dual-ternary
  title: A ternary code and its dual
  kind: linear.dual
  difficulty: medium
  options: {q: 3, n: 4, k: 2}

- slug: linear-cosets-binary
  title: Cosets of a binary code
  kind: linear.cosets
  difficulty: easy
  options: {q: 2, n: 8..10, k: 2, distance: 3..5}

- slug: linear-cosets-prime
  title: Guaranteed coset leaders over GF(7)
  kind: linear.cosets
  difficulty: hard
  options: {q: 7, n: [8, 9], k: 2, distance: 5}

- slug: linear-decode-binary
  title: Syndrome decoding of one error
  kind: linear.decode
  difficulty: easy

- slug: linear-decode-two-errors
  title: Syndrome decoding of two errors
  kind: linear.decode
  difficulty: medium
  options: {n: 10, k: 2, distance: 5, errors: 2}

- slug: linear-decode-prime
  title: Syndrome decoding over GF(5) or GF(7)
  kind: linear.decode
  difficulty: medium
  options: {q: [5, 7], n: 6, k: 3}

- slug: linear-decode-incomplete
  title: Decode, or ask for the word again
  kind: linear.decode
  difficulty: hard
  options: {n: 7, k: 2, errors: 2, decoding: incomplete}

- slug: linear-complete-binary
  title: Fill in erased bits
  kind: linear.complete
  difficulty: easy
  options: {q: 2, n: 8, k: 4, erasures: 3}

- slug: linear-complete-prime
  title: Fill in erasures over GF(5) or GF(7)
  kind: linear.complete
  difficulty: medium
  options: {q: [5, 7]}

- slug: linear-complete-gf8
  title: Fill in erasures over GF(8)
  kind: linear.complete
  difficulty: hard
  options: {q: 8, n: 5, k: 3, erasures: 2}

- slug: linear-plotkin-binary
  title: The (u, u + v) construction
  kind: linear.plotkin
  difficulty: medium
  options: {n: [7, 8], k: 2..3, distance: 3}
  steps: {n: 1, k: 1, first_distance: 2, second_distance: 2, distance: 1}

- slug: linear-plotkin-ternary
  title: A ternary (u, u + v) code
  kind: linear.plotkin
  difficulty: hard
  options: {q: 3, n: [5, 6], k: 2, second_k: 1..2}

- slug: standard-array-binary
  title: Write out a standard array
  kind: linear.standard-array
  difficulty: easy
  options: {n: 4..5, k: 2}

- slug: standard-array-ternary
  title: A ternary standard array
  kind: linear.standard-array
  difficulty: hard
  options: {q: 3, n: 4, k: 2}
  steps: {table: 6, covering_radius: 1}

- slug: syndrome-table-binary
  title: Write out a syndrome table
  kind: linear.standard-array
  difficulty: medium
  options: {n: 6..7, k: 3, distance: 3, layout: syndromes, form: standard}

- slug: linear-equivalent-binary
  title: Permute a binary code into standard form
  kind: linear.equivalent
  difficulty: medium

- slug: linear-equivalent-ternary
  title: Permute a ternary code into standard form
  kind: linear.equivalent
  difficulty: hard
  options: {q: 3}

- slug: macwilliams-binary
  title: The MacWilliams identity for a binary code
  kind: linear.macwilliams
  difficulty: medium
  options: {n: 6..7, k: 2..3, distance: 3..4}

- slug: macwilliams-ternary
  title: The MacWilliams identity over GF(3)
  kind: linear.macwilliams
  difficulty: hard
  options: {q: 3, n: 5..7, k: 2..3, distance: 3}

- slug: extend-binary
  title: Add a parity bit
  kind: code.modify
  difficulty: easy
  options: {operation: extend, n: [6, 7], k: 2..3, distance: 2..3}

- slug: puncture-binary
  title: Puncture a binary code
  kind: code.modify
  difficulty: medium
  options: {operation: puncture, n: 8..9, k: 2..3, distance: 4}

- slug: shorten-binary
  title: Shorten a binary code
  kind: code.modify
  difficulty: medium
  options: {n: 8..9, k: 3..4, distance: 3..4}

- slug: extend-ternary
  title: Extend a ternary code given by its checks
  kind: code.modify
  difficulty: hard
  options: {operation: extend, q: 3, n: 5..6, k: 2..3, matrix: check, form: standard}
