// Strokes wait in a bin for each tile. Tiles share no rays and each bin keeps its order, so the
// result is the same whichever thread takes a bin, and whenever. The thread that fills the bins
// offers them, may go about other work, and takes what is left of them when it needs the stock.
import { cutTile } from './descent';
import { helperLost, outOfMemory } from './host';
import { adoptSpacing, familyAlong } from './lattice';
import { adoptPiece, setShrink } from './piece';
import { Stroke } from './strokes';
import { Tile } from './tile';

const MOST_ENTRIES = 1 << 18;

/** Fewer entries than this are cut before a helper could wake. */
const WORTH_OFFERING = 64;

const NAP_MS = 50;
const NS_PER_MS: i64 = 1_000_000;
const STROKES_PER_PULSE = 64;

enum Failure {
  None,
  OutOfMemory,
  Other,
}

/** A stroke in a tile's bin. */
@unmanaged
class Entry {
  stroke: Stroke;
  next: usize;
}

const entries = memory.data(MOST_ENTRIES * 8, 8);
const waitingTiles = memory.data(MOST_ENTRIES * 4, 4);
let entryCount = 0;
let waitingCount = 0;

/** Counts of the offered bins. */
const untaken = memory.data(4, 64);
const unfinished = memory.data(4, 4);
/** It changes as long as any thread is cutting. */
const pulse = memory.data(4, 4);
const failure = memory.data(4, 4);

/** How long helpers may hold a bin with no sign of life. Zero while there are none. */
let patienceMs = 0;

export function expectHelpers(withinMs: i32): void {
  patienceMs = withinMs;
}

export function addToBin(tile: Tile, stroke: Stroke): void {
  if (entryCount === MOST_ENTRIES) {
    offerBins();
    finishCutting();
  }
  const entry = entries + 8 * entryCount++;
  changetype<Entry>(entry).stroke = stroke;
  changetype<Entry>(entry).next = 0;
  if (tile.firstEntry === 0) {
    tile.firstEntry = entry;
    store<Tile>(waitingTiles + 4 * waitingCount++, tile);
  } else {
    changetype<Entry>(tile.lastEntry).next = entry;
  }
  tile.lastEntry = entry;
}

function emptyBin(index: i32): void {
  const tile = load<Tile>(waitingTiles + index * 4);
  const family = familyAlong(tile.axis);
  for (let entry = tile.firstEntry, done = 1; entry !== 0; done++) {
    cutTile(family, tile, changetype<Entry>(entry).stroke);
    entry = changetype<Entry>(entry).next;
    if (done % STROKES_PER_PULSE === 0) atomic.add<i32>(pulse, 1);
  }
  tile.firstEntry = 0;
}

/** Nothing may touch the stock, the batch or the piece from now until `finishCutting`. */
export function offerBins(): void {
  if (patienceMs > 0 && entryCount >= WORTH_OFFERING) {
    atomic.store<i32>(unfinished, waitingCount);
    atomic.store<i32>(untaken, waitingCount);
    atomic.notify(untaken, waitingCount);
  } else {
    for (let index = 0; index < waitingCount; index++) emptyBin(index);
  }
  entryCount = waitingCount = 0;
}

/** The number of a bin that is now this thread's, or -1 if none is left. */
function takeBin(): i32 {
  let left = atomic.load<i32>(untaken);
  while (left > 0) {
    const found = atomic.cmpxchg<i32>(untaken, left, left - 1);
    if (found === left) break;
    left = found;
  }
  return left - 1;
}

function finishBin(index: i32): void {
  emptyBin(index);
  atomic.add<i32>(pulse, 1);
  if (atomic.sub<i32>(unfinished, 1) === 1) atomic.notify(unfinished, 1);
}

export function finishCutting(): void {
  for (let index = takeBin(); index >= 0; index = takeBin()) finishBin(index);
  let silentMs = 0;
  for (let left = atomic.load<i32>(unfinished); left > 0; left = atomic.load<i32>(unfinished)) {
    if (silentMs > patienceMs) atomic.store<i32>(failure, Failure.Other);
    if (atomic.load<i32>(failure) === Failure.OutOfMemory) outOfMemory();
    if (atomic.load<i32>(failure) === Failure.Other) helperLost();
    const before = atomic.load<i32>(pulse);
    atomic.wait<i32>(unfinished, left, NS_PER_MS * NAP_MS);
    silentMs = atomic.load<i32>(pulse) === before ? silentMs + NAP_MS : 0;
  }
}

/** A helper's round: waits for a bin, and empties it. */
export function help(): void {
  const index = takeBin();
  if (index < 0) {
    atomic.wait<i32>(untaken, 0, -1);
    return;
  }
  adoptSpacing();
  adoptPiece();
  setShrink(0, 0);
  finishBin(index);
}

/** A helper's last words, so that nobody waits for its bin. */
export function giveUp(isOutOfMemory: bool): void {
  atomic.store<i32>(failure, isOutOfMemory ? Failure.OutOfMemory : Failure.Other);
}
