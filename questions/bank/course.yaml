- title: Codes, distance and channels
  templates: [word-list-binary, isbn-missing-digit, channel-probabilities, huffman-five-symbols]
- title: Linear codes
  templates: [linear-encode-binary, linear-matrices-binary, linear-parameters-binary, linear-equivalent-binary]
- title: Cosets and syndrome decoding
  templates: [standard-array-binary, linear-decode-binary, linear-dual-binary, proof-weight-two-leaders]
- title: Hamming codes and bounds
  templates: [hamming-construct-prime, hamming-decode-15, extended-hamming-8, sphere-packing-binary, proof-hamming-perfect]
- title: Polynomials and finite fields
  templates: [divide-binary, irreducible-binary, power-table-gf16, inverse-gf16, proof-characteristic-prime]
- title: Minimal polynomials and factoring
  templates: [cyclotomic-binary, minimal-polynomial-gf16, factor-binary, proof-frobenius-roots]
- title: Cyclic codes
  templates: [cyclic-matrices-7, cyclic-encode-15, crc-encode-4, cyclic-decode-7, trap-burst]
- title: BCH codes
  templates: [bch-construct-15, bch-encode-double, bch-decode-double, proof-bch-cyclic]
- title: Reed–Solomon codes
  templates: [rs-encode-7, rs-decode-single, rs-decode-peterson, proof-vandermonde-distance]
- title: The key equation and erasures
  templates: [rs-key-equation-7, rs-decode-euclid, rs-decode-erasures-only, berlekamp-welch-single]
- title: Reed–Muller and Golay codes
  templates: [normal-form-3, rm-encode-first-order, rm-decode-16, golay-two-errors]
- title: Convolutional and LDPC codes
  templates: [convolutional-encode, viterbi-four-states, bit-flip-two-rounds, peel-erasures]
