- slug: huffman-five-symbols
  title: A Huffman code for five symbols
  kind: source.huffman
  difficulty: easy
  options: {symbols: 5, denominator: 20}

- slug: huffman-eight-symbols
  title: A Huffman code for eight symbols
  kind: source.huffman
  difficulty: medium
  options: {symbols: 8}

- slug: huffman-ternary
  title: A ternary Huffman code
  kind: source.huffman
  difficulty: hard
  options: {symbols: 8, q: 3}
