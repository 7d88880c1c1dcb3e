- slug: hamming-construct-binary
  title: Construct a binary Hamming code
  kind: hamming.construct
  difficulty: easy
  options: {q: 2, r: [3, 4]}
  few_variants: Up to equivalence there is one Hamming code for each field and redundancy.

- slug: hamming-construct-prime
  title: Construct a Hamming code over a prime field
  kind: hamming.construct
  difficulty: medium
  options: {q: [3, 5, 7, 11, 13]}
  few_variants: Up to equivalence there is one Hamming code for each field and redundancy.
  same_answer: [distance]

- slug: hamming-construct-extension
  title: Construct a Hamming code over GF(4), GF(8) or GF(9)
  kind: hamming.construct
  difficulty: hard
  options: {q: [4, 8, 9]}
  few_variants: Up to equivalence there is one Hamming code for each field and redundancy.

- slug: hamming-decode-7
  title: Decode the Hamming code of length 7
  kind: hamming.decode
  difficulty: easy

- slug: hamming-decode-15
  title: Decode the Hamming code of length 15
  kind: hamming.decode
  difficulty: easy
  options: {r: 4, columns: counting}

- slug: hamming-decode-prime
  title: Decode a Hamming code over GF(5) or GF(7)
  kind: hamming.decode
  difficulty: medium
  options: {q: [5, 7], r: 2}

- slug: hamming-decode-gf4
  title: Decode the Hamming code of length 5 over GF(4)
  kind: hamming.decode
  difficulty: hard
  options: {q: 4, r: 2}

- slug: extended-hamming-8
  title: Correct at most one error in the extended Hamming code of length 8
  kind: hamming.extended-decode
  difficulty: easy
  options: {r: 3, errors: [0, 1, 1, 1]}

- slug: extended-hamming-16
  title: Correct one error or detect two
  kind: hamming.extended-decode
  difficulty: medium
  options: {errors: [0, 1, 1, 1, 2, 2]}

- slug: golay-two-errors
  title: Correct two errors in the Golay code
  kind: golay.decode
  difficulty: medium
  options: {errors: 2}

- slug: golay-three-errors
  title: Correct three errors in the Golay code
  kind: golay.decode
  difficulty: hard

- slug: golay-correct-or-detect
  title: Correct three errors or detect four
  kind: golay.decode
  difficulty: hard
  options: {errors: [3, 3, 4]}
