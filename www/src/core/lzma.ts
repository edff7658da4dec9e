// Unpacks LZMA. Browsers unpack only gzip, whose short memory misses that the two wasm modules, and the
// languages, repeat each other. The decoders on npm cannot stop partway and go on later, as this must.

// The settings that the stream was written with: three bits of literal context, two of position.
const LITERAL_CONTEXT_BITS = 3;
const POSITIONS = 4;
const STATES = 12;
/** States below this follow a literal. */
const AFTER_MATCH = 7;

/** Each entry is the chance of a 0, in 2048ths. */
const chances = (count: number) => new Uint16Array(count).fill(1024);

class RangeDecoder {
  #range = 0xffffffff;
  #code = 0;
  #next = 0;

  constructor(private readonly input: Uint8Array) {
    while (this.#next < 5) this.#code = this.#code * 256 + (input[this.#next++] ?? 0);
  }

  #refill(): void {
    if (this.#range >= 1 << 24) return;
    this.#range *= 256;
    this.#code = this.#code * 256 + (this.input[this.#next++] ?? 0);
  }

  /** Reads a bit, and learns from it. */
  bit(model: Uint16Array, index: number): number {
    const chance = model[index] ?? 0;
    const bound = (this.#range >>> 11) * chance;
    const isOne = this.#code >= bound;
    model[index] = isOne ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    this.#range = isOne ? this.#range - bound : bound;
    if (isOne) this.#code -= bound;
    this.#refill();
    return isOne ? 1 : 0;
  }

  /** Reads bits that have even chances. */
  plain(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--) {
      this.#range >>>= 1;
      const isOne = this.#code >= this.#range;
      if (isOne) this.#code -= this.#range;
      value = 2 * value + (isOne ? 1 : 0);
      this.#refill();
    }
    return value;
  }

  /** Reads a number from its highest bit down, each bit with the chance that those before it select. */
  tree(model: Uint16Array, offset: number, count: number): number {
    let node = 1;
    while (node < 1 << count) node = 2 * node + this.bit(model, offset + node);
    return node - (1 << count);
  }

  /** As `tree`, from the lowest bit up. */
  reverseTree(model: Uint16Array, offset: number, count: number): number {
    const bits = this.tree(model, offset, count);
    let value = 0;
    for (let place = 0; place < count; place++) value = 2 * value + ((bits >> place) & 1);
    return value;
  }
}

function lengthReader(coder: RangeDecoder): (position: number) => number {
  const [choice, short, middle, long] = [
    chances(2),
    chances(8 * POSITIONS),
    chances(8 * POSITIONS),
    chances(256),
  ];
  return (position) => {
    if (!coder.bit(choice, 0)) return 2 + coder.tree(short, 8 * position, 3);
    if (!coder.bit(choice, 1)) return 10 + coder.tree(middle, 8 * position, 3);
    return 18 + coder.tree(long, 0, 8);
  };
}

function distanceReader(coder: RangeDecoder): (length: number) => number {
  const [slots, near, lowest] = [chances(4 * 64), chances(128), chances(16)];
  return (length) => {
    const slot = coder.tree(slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < 14) return base + coder.reverseTree(near, base - slot, bits) + 1;
    return base + 16 * coder.plain(bits - 4) + coder.reverseTree(lowest, 0, 4) + 1;
  };
}

/**
 * `input` is a stream without its header. Each call of the result fills `output` at least up to `end`,
 * going on from where the last call stopped.
 */
export function unpacker(input: Uint8Array, output: Uint8Array): (end: number) => void {
  const coder = new RangeDecoder(input);
  const literals = chances(0x300 << LITERAL_CONTEXT_BITS);
  const [isMatch, isLong] = [chances(STATES * POSITIONS), chances(STATES * POSITIONS)];
  const [isRepeat, isOlder] = [chances(STATES), chances(3 * STATES)];
  const [matchLength, repeatLength] = [lengthReader(coder), lengthReader(coder)];
  const readDistance = distanceReader(coder);
  /** The last four, newest first. */
  const distances = [1, 1, 1, 1];
  let state = 0;
  let filled = 0;

  const predicted = () => output[filled - (distances[0] ?? 1)] ?? 0;

  function readLiteral(): number {
    const offset = 0x300 * ((output[filled - 1] ?? 0) >> (8 - LITERAL_CONTEXT_BITS));
    // After a match, the byte that would have come next guides the bits until one differs.
    let isGuided = state >= AFTER_MATCH;
    const guide = isGuided ? predicted() : 0;
    let node = 1;
    for (let place = 7; place >= 0; place--) {
      const expected = (guide >> place) & 1;
      const bit = coder.bit(literals, offset + node + (isGuided ? 256 << expected : 0));
      isGuided &&= bit === expected;
      node = 2 * node + bit;
    }
    state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
    return node - 256;
  }

  /** Puts the match's distance first, and gives its length. */
  function readMatch(position: number): number {
    const before = state;
    const followsLiteral = before < AFTER_MATCH;
    if (!coder.bit(isRepeat, before)) {
      state = followsLiteral ? 7 : 10;
      const length = matchLength(position);
      distances.pop();
      distances.unshift(readDistance(length));
      return length;
    }
    let age = 0;
    while (age < 3 && coder.bit(isOlder, age * STATES + before)) age++;
    if (age === 0 && !coder.bit(isLong, before * POSITIONS + position)) {
      state = followsLiteral ? 9 : 11;
      return 1;
    }
    distances.unshift(...distances.splice(age, 1));
    state = followsLiteral ? 8 : 11;
    return repeatLength(position);
  }

  return (end) => {
    while (filled < Math.min(end, output.length)) {
      const position = filled % POSITIONS;
      if (coder.bit(isMatch, state * POSITIONS + position)) {
        for (let left = readMatch(position); left > 0; left--, filled++) output[filled] = predicted();
      } else {
        output[filled] = readLiteral();
        filled++;
      }
    }
  };
}
