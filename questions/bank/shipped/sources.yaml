- slug: huffman-five-symbols
  title: A Huffman code for five symbols
  kind: source.huffman
  difficulty: easy
  options: {symbols: 5, denominator: 20}
  steps: {code: 6, mean_length: 2, entropy: 2}

- slug: huffman-eight-symbols
  title: A Huffman code for eight symbols
  kind: source.huffman
  difficulty: medium
  options: {symbols: 8}
  steps: {code: 6, mean_length: 2, entropy: 2}

- slug: huffman-ternary
  title: A ternary Huffman code
  kind: source.huffman
  difficulty: hard
  options: {symbols: 8, q: 3}
