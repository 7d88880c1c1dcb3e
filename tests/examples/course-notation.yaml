# Conventions of real courses. The verdicts are model-labelled.

- id: column-words-any-hamming-matrix  # c = Gm and Hc = 0: G is n × k, and H is still (n - k) × n
  kind: hamming.construct
  notation: {vectors: column-words}
  given: {q: 2, r: 3}
  answers: {n: 7, k: 4, check_matrix: 0001111; 0110011; 1010101}

- id: column-words-decode
  kind: hamming.decode
  notation: {vectors: column-words, positions: from-1}
  given: {q: 2, check: 0001111; 0110011; 1010101, received: 1110100}
  answers: {syndrome: 101, positions: 5, codeword: 1110000}

- id: column-words-encode
  kind: linear.encode
  notation: {vectors: column-words}
  given: {q: 2, generator: 10; 01; 11; 10; 01, message: 11}
  answers: {codeword: 11011}

- id: positions-named-by-their-locators  # β^12 labels place 12 from 0, which is place 13 from 1
  kind: bch.decode
  notation: {symbol: β, positions: from-1, locator: direct-roots}
  given: {q: 16, modulus: x^4+x^3+1, t: 2, received: 111011000110101}
  tries:
    - [positions, "β^12, β^13", correct]
    - [positions, "13, 14", correct]
    - [positions, "β^3, β^2", incorrect]
