- slug: convolutional-encode
  title: Encode with the standard rate-1/2 code
  kind: convolutional.encode
  difficulty: easy
  options: {length: 6}

- slug: convolutional-encode-rate-third
  title: Encode with a rate-1/3 code of memory 3
  kind: convolutional.encode
  difficulty: medium
  options: {generators: '1+D^2+D^3, 1+D+D^3, 1+D+D^2+D^3', length: 8, termination: none}

- slug: viterbi-two-states
  title: Viterbi decoding on two states
  kind: convolutional.viterbi
  difficulty: easy
  options: {generators: '1, 1+D', length: 5, errors: 1}

- slug: viterbi-four-states
  title: Viterbi decoding on four states
  kind: convolutional.viterbi
  difficulty: medium
  options: {length: 5, errors: 2}

- slug: viterbi-open-ended
  title: Viterbi decoding with no tail, and perhaps a tie
  kind: convolutional.viterbi
  difficulty: hard
  options: {length: 7, errors: 3, termination: none}

- slug: bit-flip-one-round
  title: Bit flipping on nine bits
  kind: ldpc.bit-flip
  difficulty: easy
  options: {n: 9, checks: 6, column_weight: 2, errors: 1, rounds: 1}

- slug: bit-flip-two-rounds
  title: Bit flipping on fifteen bits
  kind: ldpc.bit-flip
  difficulty: medium

- slug: peel-erasures
  title: Fill five erasures by peeling
  kind: ldpc.peel
  difficulty: easy

- slug: peel-or-stop
  title: Peel erasures, as far as that is possible
  kind: ldpc.peel
  difficulty: medium
  options: {n: 14, checks: 8, erasures: 7, rounds: 3, stuck: [no, no, yes]}
