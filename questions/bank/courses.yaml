# Ready courses. Each week uses only what it and the weeks before it teach.
- slug: coding-theory
  title: Coding theory
  about: Twelve weeks for students of mathematics or computer science, from distance to Reed–Solomon and LDPC codes.
  weeks:
    - title: Codes, distance and channels
      templates: [distances-in-a-small-code, nonlinear-code-by-hand, isbn-missing-digit, repetition-failure]
    - title: Linear codes
      templates: [linear-encode-binary, linear-matrices-binary, linear-parameters-binary, even-weight-code]
    - title: Cosets and syndrome decoding
      templates: [standard-array-binary, encode-and-correct, linear-dual-binary, channel-probabilities, light-words-in-order]
    - title: Hamming codes and bounds
      templates: [your-own-hamming-code, extended-hamming-four-words, sphere-packing-binary, build-or-rule-out, proof-hamming-perfect]
    - title: Polynomials and finite fields
      templates: [divide-binary, irreducible-binary, power-table-gf16, inverse-gf16, proof-characteristic-prime]
    - title: Minimal polynomials and factoring
      templates: [cyclotomic-binary, minimal-polynomial-gf16, factor-binary, proof-frobenius-roots]
    - title: Cyclic codes
      templates: [from-factors-to-a-cyclic-code, encode-both-ways, crc-encode-4, trap-burst, cyclic-generator-in-order]
    - title: BCH codes
      templates: [bch-from-the-field-up, find-bch-generators, bch-decode-double, proof-bch-cyclic]
    - title: Reed–Solomon codes
      templates: [rs-encode-7, reed-solomon-one-error, rs-decode-peterson, proof-vandermonde-distance]
    - title: The key equation and erasures
      templates: [rs-key-equation-7, rs-decode-euclid, reed-solomon-erasures-by-hand, berlekamp-welch-single]
    - title: Reed–Muller and Golay codes
      templates: [boolean-polynomial-as-a-word, rm-encode-first-order, rm-decode-16, golay-two-errors]
    - title: Convolutional and LDPC codes
      templates: [convolutional-encode, viterbi-four-states, read-a-tanner-graph, peel-erasures]

- slug: engineering
  title: Information theory and coding for engineers
  about: Twelve weeks from entropy and capacity to convolutional, LDPC and polar codes, with little algebra.
  weeks:
    - title: Entropy and source coding
      templates: [huffman-five-symbols, huffman-ternary, lempel-ziv-sentence, lzw-compression]
    - title: Channels and mutual information
      templates: [chance-of-errors, repetition-failure, mutual-information, conditional-entropy-and-fano]
    - title: Capacity and rate-distortion
      templates: [bsc-capacity, errors-and-erasures-channel, z-channel-capacity, rate-distortion-binary]
    - title: Block codes
      templates: [distances-in-a-small-code, encode-letters, encode-and-correct, block-code-circuits]
    - title: Hamming codes and error rates
      templates: [hamming-and-secded-encoding, secded-read-the-message, design-a-single-error-code, systematic-code-and-dual]
    - title: Cyclic codes and shift registers
      templates: [encode-both-ways, crc-check-4, shift-register-encoder, lfsr-sequence]
    - title: Finite fields and Reed–Solomon codes
      templates: [power-table-gf16, rs-encode-7, reed-solomon-one-error, reed-solomon-erasures-by-hand]
    - title: Convolutional encoders
      templates: [convolutional-encode, catastrophic-or-not, free-distance, recursive-encoder]
    - title: Trellises and Viterbi's algorithm
      templates: [encoder-table-and-trellis, viterbi-four-states, minimal-span-and-trellis]
    - title: LDPC codes
      templates: [read-a-tanner-graph, peel-erasures, bit-flip-two-rounds]
    - title: Soft decisions and belief propagation
      templates: [soft-decision-decoding, check-node-update, min-sum-round]
    - title: Polar codes
      templates: [polar-construction, polar-successive-cancellation]
