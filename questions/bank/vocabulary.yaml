# Names for one thing. A search for any of them finds the others.
synonyms:
  - [coset leader, Slepian array, standard array, Slepian table, coset table]
  - [syndrome table, syndrome dictionary, syndrome look-up, decoding table]
  - [PGZ, Peterson, Gorenstein, Zierler, Peterson–Gorenstein–Zierler]
  - [CRC, checksum, cyclic redundancy check, frame check sequence, FCS]
  - [parity-check matrix, check matrix, parity matrix, PCM, control matrix]
  - [generator matrix, generating matrix]
  - [generator polynomial, generating polynomial]
  - [check polynomial, parity-check polynomial, parity polynomial]
  - [standard form, systematic form, echelon form, RREF, row reduction, Gaussian elimination, Gauss–Jordan]
  - [finite field, Galois field, GF]
  - [power table, table of powers, log table, antilog table, logarithm table, Zech logarithm, discrete logarithm]
  - [primitive element, primitive root, generator of the multiplicative group]
  - [minimal polynomial, minimum polynomial]
  - [cyclotomic coset, conjugacy class, cyclotomic class]
  - [irreducible, prime polynomial]
  - [Euclid, extended Euclid, extended Euclidean, Euclidean, Sugiyama, Bézout, gcd, greatest common divisor, EEA]
  - [Berlekamp–Massey, BM, BMA, LFSR synthesis, linear complexity]
  - [Berlekamp–Welch, Welch–Berlekamp, Gao]
  - [error locator, locator polynomial, error-location polynomial]
  - [error value, error magnitude, error size]
  - [BCH, Bose–Chaudhuri–Hocquenghem, Bose–Chaudhuri, Hocquenghem]
  - [Reed–Solomon, RS]
  - [Reed–Muller, RM]
  - [majority logic, majority vote, Reed decoding, Reed algorithm, threshold decoding]
  - [algebraic normal form, ANF, Zhegalkin, Boolean polynomial]
  - [sphere-packing bound, Hamming bound, volume bound, ball-packing bound, packing bound]
  - [ball, sphere]
  - [Gilbert–Varshamov, GV, Varshamov, Gilbert]
  - [MDS, maximum distance separable]
  - [weight distribution, weight enumerator, weight spectrum]
  - [minimum distance, minimum weight, Hamming distance, dmin]
  - [dual code, orthogonal code, orthogonal complement]
  - [extended Hamming, SECDED, SEC-DED]
  - [nearest neighbour, nearest codeword, closest codeword, minimum-distance decoding]
  - [Plotkin construction, Plotkin sum, bar product]
  - [error trapping, Meggitt]
  - [shift register, LFSR, encoding circuit, linear feedback]
  - [check digit, ISBN, Luhn, EAN, UPC, barcode, credit card]
  - [BSC, binary symmetric channel]
  - [BEC, binary erasure channel, erasure channel]
  - [LDPC, low-density parity-check, Gallager, sparse graph]
  - [Tanner graph, factor graph, bipartite graph]
  - [belief propagation, sum-product algorithm, sum-product decoding, message passing, min-sum, iterative decoding]
  - [LLR, log-likelihood ratio, soft decision]
  - [RSC, recursive systematic, recursive convolutional, feedback encoder, turbo]
  - [state diagram, state table, transition table, state machine]
  - [minimal span form, trellis-oriented, TOGM]
  - [polar code, Arıkan, Arikan, polarisation, successive cancellation]
  - [Lempel–Ziv, LZ, LZ77, LZ78, LZW, dictionary coding]
  - [source coding, compression, data compression]
  - [prefix code, prefix-free, instantaneous code, uniquely decipherable, uniquely decodable, Shannon–Fano]
  - [capacity, Shannon limit, Shannon capacity]
  - [burst error, interleaving, Fire code]
  - [lab, programming, laboratory, implementation]
  - [proof, prove, theorem]

# What each built-in kind teaches, beyond its title and the names of its steps.
kinds:
  bch.construct: designed distance, generator polynomial, narrow-sense, BCH bound
  bch.decode: error locator, Chien search, Newton's identities, algebraic decoding, error correction
  bch.encode: systematic, generator polynomial
  bch.family: designed distance, cyclotomic coset
  boolean.normal-form: algebraic normal form, truth table, Möbius transform
  bounds.compare: Singleton bound, Plotkin bound, Griesmer bound, Gilbert–Varshamov bound, MDS
  bounds.sphere-packing: perfect code
  channel.error-probability: noise, undetected error, word error rate
  code.check-digit: weighted checksum, error detection
  code.modify: overall parity bit
  code.word-list: nonlinear, nearest neighbour, minimum distance, error detection
  convolutional.encode: shift register, constraint length, state
  convolutional.viterbi: trellis, survivor path, maximum likelihood, hard decision
  cyclic.crc: error detection, polynomial division
  cyclic.crc-encode: error detection, polynomial division
  cyclic.decode: syndrome table, generator polynomial, error correction
  cyclic.encode: systematic, generator polynomial
  cyclic.error-trapping: burst error, cyclic shift, decoding
  cyclic.factor: irreducible factor, cyclotomic coset, minimal polynomial, roots of unity
  cyclic.list-codes: generator polynomial, ideal, factorisation
  cyclic.matrices: generator polynomial, check polynomial, dual code
  field.inverse: division
  field.minimal-polynomial: conjugate, Frobenius
  field.multiplier: circuit, hardware
  field.multiply: arithmetic, modulus
  field.power-table: primitive polynomial, construct a field, extension field
  field.primitive-element: multiplicative order, primitive polynomial
  golay.decode: self-dual, error correction
  hamming.construct: perfect code, simplex code
  hamming.decode: single-error correction, syndrome decoding
  ldpc.bit-flip: Tanner graph, hard decision, iterative decoding
  ldpc.peel: Tanner graph, erasure channel, stopping set, iterative decoding
  linear.complete: erasure decoding
  linear.cosets: coset leader
  linear.decode: coset leader, syndrome table, check matrix, error correction
  linear.dual: weight distribution, self-dual, self-orthogonal
  linear.equivalent: information set, permutation equivalence
  linear.macwilliams: weight distribution, Krawtchouk
  linear.matrices: standard form, generator matrix, check matrix, basis
  linear.parameters: dimension, minimum distance, minimum weight
  linear.plotkin: Plotkin construction
  linear.standard-array: coset leader, syndrome table
  poly.divide: polynomial division
  proof.order: Parsons problem
  rm.decode: Reed–Muller, check sum
  rs.berlekamp-welch: interpolation, evaluation code
  rs.decode: Forney's formula, Chien search, key equation, error locator, error value, error correction
  rs.encode: systematic, generator polynomial, MDS
  rs.evaluation-encode: evaluation code, MDS
  rs.key-equation: error locator, error evaluator
  source.huffman: prefix code, Kraft–McMillan inequality, variable length, Shannon
  vandermonde.decode: Forney's formula, error locator, error value, prime field, generalised Reed–Solomon
