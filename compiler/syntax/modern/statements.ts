// The text and instructions of a file, a body or a braced argument.
import { NAME } from '../../commands/names.js';
import { dropSeparator, isCommand } from '../separators.js';
import { isBlock, isJump } from '../tree.js';
import { BLOCKS } from './blocks.js';
import { doubtForeignTag } from './doubts.js';
import type { Modern } from './grammar.js';
import { type Instruction, readInstruction } from './instructions.js';
import { readPipes } from './pipes.js';
import type { Body } from './texts.js';

/** Fills one body. Braces that are text are counted, so that they do not end it. */
export class Statements {
  #text = '';
  #textStart = 0;
  #openBraces = 0;
  #followsBody = false;
  #hasForeignTag = false;

  constructor(
    private readonly reader: Modern,
    private readonly body: Body,
  ) {}

  /** Reads up to the brace that closes the body. A file has none, so there such a brace is text. */
  read(isFile: boolean): void {
    const { scanner } = this.reader;
    while (!scanner.atEnd) {
      const { delimiter, position } = scanner;
      if (delimiter === 'close' && this.#openBraces === 0 && !isFile) break;
      if (delimiter === 'close') this.#closingBrace();
      else if (delimiter === 'open') this.#openingBrace();
      else if (delimiter === 'command') this.#command();
      else this.#addText(scanner.plainText(), position);
    }
    this.#flush(scanner.position);
  }

  #addText(text: string, start: number): void {
    if (!this.#text) this.#textStart = start;
    this.#text += text;
  }

  #flush(end: number): void {
    if (!this.#text) return;
    const { reader } = this;
    const node = { kind: 'text', text: this.#text, ...reader.scanner.span(this.#textStart, end) } as const;
    this.#text = '';
    reader.noteText(node.text);
    reader.compilation.count(node);
    reader.context.lines.addText(this.body, node);
  }

  #closingBrace(): void {
    const { scanner, compilation } = this.reader;
    const { position: start, delimiters } = scanner;
    scanner.take(delimiters.close);
    this.#addText(delimiters.close, start);
    if (this.#openBraces > 0) this.#openBraces--;
    else if (this.#followsBody && !this.reader.hasFailed) {
      compilation.warn(
        'stray-brace',
        scanner.span(start),
        `this ${delimiters.close} closes nothing, and is written as text`,
      );
    }
  }

  /** Whether a condition or loop starts here. Its lines are followed as it is read, so earlier text must be in place. */
  #isAtBlock(): boolean {
    const { scanner } = this.reader;
    const from = scanner.position;
    const name = scanner.take(scanner.delimiters.command) ? scanner.peek(NAME) : undefined;
    scanner.position = from;
    return name !== undefined && BLOCKS.has(name);
  }

  /** Braces round one instruction only set it apart, as in `{\width}px`. */
  #openingBrace(): void {
    const { scanner } = this.reader;
    const { position: brace, delimiters } = scanner;
    scanner.take(delimiters.open);
    const start = scanner.position;
    this.#hasForeignTag ||= doubtForeignTag(this.reader, brace);
    const instruction = scanner.delimiter === 'command' && !this.#isAtBlock() ? this.#instruction() : undefined;
    if (instruction && instruction !== 'backslash' && scanner.delimiter === 'close') {
      scanner.take(scanner.delimiters.close);
      this.#add(instruction, brace);
      return;
    }
    this.#addText(delimiters.open, brace);
    this.#openBraces++;
    if (instruction) this.#add(instruction, start);
  }

  #command(): void {
    const start = this.reader.scanner.position;
    if (this.#isAtBlock()) this.#flush(start);
    this.#add(this.#instruction(), start);
  }

  #instruction(): Instruction {
    const { reader } = this;
    const start = reader.scanner.position;
    const read = (): Instruction => {
      const node = readInstruction(reader, true);
      if (typeof node === 'string' || node.kind === 'set' || isJump(node)) return node;
      return readPipes(reader, node, start);
    };
    return reader.recovering(read) ?? 'backslash';
  }

  #add(instruction: Instruction, start: number): void {
    const { reader, body } = this;
    const { lines } = reader.context;
    const { text, position, delimiters } = reader.scanner;
    if (instruction === 'backslash') {
      this.#addText(delimiters.command, start);
      return;
    }
    this.#flush(start);
    this.#followsBody ||= text.endsWith(delimiters.close, position) && !text.startsWith(delimiters.open, start);
    if (instruction === 'nothing') {
      lines.silence();
      return;
    }
    reader.compilation.count(instruction);
    if (!isBlock(instruction)) lines.note(instruction);
    if (isCommand(instruction) && reader.definitions.isImperative) dropSeparator(body, instruction);
    body.push(instruction);
  }
}
