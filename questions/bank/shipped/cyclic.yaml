- slug: cyclic-encode-7
  title: Systematic encoding in a cyclic [7, 4] code
  kind: cyclic.encode
  difficulty: easy
  options: {n: 7, k: 4}

- slug: cyclic-encode-15
  title: Systematic encoding in a cyclic [15, 7] code
  kind: cyclic.encode
  difficulty: medium
  options: {n: 15, k: 7}

- slug: cyclic-encode-product
  title: Encode by multiplying by the generator
  kind: cyclic.encode
  difficulty: easy
  options: {n: 15, k: 9, encoding: product}

- slug: cyclic-encode-ternary
  title: Encode in a ternary code given by its check polynomial
  kind: cyclic.encode
  difficulty: hard
  options: {q: 3, n: 8, k: 4, given_by: check_polynomial}

- slug: cyclic-matrices-7
  title: Matrices of a cyclic code of length 7
  kind: cyclic.matrices
  difficulty: easy
  options: {n: 7, k: [3, 4], given_by: [generator, check_polynomial]}
  few_variants: xⁿ − 1 has only a few divisors of these degrees.

- slug: cyclic-matrices-ternary
  title: Matrices of a ternary cyclic code
  kind: cyclic.matrices
  difficulty: medium
  options: {q: 3, n: 8, k: [3, 4, 5]}

- slug: cyclic-matrices-check
  title: A cyclic code over GF(4) from its check polynomial
  kind: cyclic.matrices
  difficulty: hard
  options: {q: 4, n: [5, 7], k: [2, 3, 4], given_by: check_polynomial}
  few_variants: xⁿ − 1 has only a few divisors of these degrees.

- slug: cyclic-matrices-roots
  title: A cyclic code from its roots
  kind: cyclic.matrices
  difficulty: hard
  options: {n: 15, k: [5, 6, 7, 8, 9], given_by: roots}
  steps: {generator: 3, k: 1, check_polynomial: 2}

- slug: cyclic-decode-7
  title: Correct an error in a cyclic [7, 4] code
  kind: cyclic.decode
  difficulty: easy
  options: {n: 7, k: 4}

- slug: cyclic-decode-15
  title: Correct an error in a cyclic [15, 11] code
  kind: cyclic.decode
  difficulty: medium
  options: {n: 15, k: 11}

- slug: cyclic-decode-check
  title: Decode with the check polynomial
  kind: cyclic.decode
  difficulty: medium
  options: {n: 7, k: 4, encoding: product, syndrome_by: check-polynomial}

- slug: cyclic-decode-ternary
  title: Correct an error in a ternary cyclic code
  kind: cyclic.decode
  difficulty: hard
  options: {q: 3, n: 8, k: 5}

- slug: crc-check-4
  title: Check a frame with a 4-bit CRC
  kind: cyclic.crc
  difficulty: easy
  options: {length: 8}

- slug: crc-check-8
  title: Check a frame with CRC-8
  kind: cyclic.crc
  difficulty: medium
  options: {generator: x^8+x^2+x+1, length: 12}

- slug: crc-encode-4
  title: Compute a 4-bit CRC
  kind: cyclic.crc-encode
  difficulty: easy
  options: {length: 8}

- slug: crc-encode-8
  title: Compute the CRC-8 of twelve bits
  kind: cyclic.crc-encode
  difficulty: medium
  options: {generator: x^8+x^2+x+1, length: 12}

- slug: crc-encode-16
  title: Compute the CRC-16 of a byte
  kind: cyclic.crc-encode
  difficulty: hard
  options: {generator: [x^16+x^12+x^5+1, x^16+x^15+x^2+1], length: 8}

- slug: trap-one-error
  title: Trap one error in a cyclic [7, 4] code
  kind: cyclic.error-trapping
  difficulty: easy
  options: {n: 7, k: 4, t: 1}

- slug: trap-two-errors
  title: Trap two errors in a cyclic [15, 7] code
  kind: cyclic.error-trapping
  difficulty: medium
  options: {n: 15, k: 7, t: 2}

- slug: trap-burst
  title: Trap a burst of length 3
  kind: cyclic.error-trapping
  difficulty: medium
  options: {n: 15, k: 9, burst: 3}

- slug: trap-ternary
  title: Trap two errors in the ternary Golay code
  kind: cyclic.error-trapping
  difficulty: hard
  options: {q: 3, n: 11, k: 6, t: 2}
