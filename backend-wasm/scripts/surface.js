// What a package's types offer, as a list of facts, and what one such list breaks of another.
//
// A fact is `PATH: WHAT`. One whose WHAT starts with `!` is a demand on users, so it may go but not
// come; any other may come but not go. In a path, `(0)` is a parameter, `()` a result, and `<0>` a
// type argument.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { API, ModuleKind, ScriptTarget, SymbolFlags, TypeFlags } from "typescript/sync";

const OPTIONS = {
  strict: true,
  types: [],
  module: ModuleKind.NodeNext,
  target: ScriptTarget.ES2022,
};
const TYPED_ARRAY = /^\w+Array<ArrayBuffer\w*>$/;
const LITERAL = /^(".*"|-?\d.*)$/;

/**
 * @param {string} folder A package as it is installed.
 * @returns {string[]}
 */
export function surface(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.entries(exports).map(([path, { types }]) => ({
    entry: name + path.slice(1),
    file: types && join(folder, types),
  }));
  const typed = entries.filter(({ file }) => file);
  const api = new API({ cwd: folder });
  try {
    const files = typed.map(({ file }) => file);
    const program = api.createProgram(files, OPTIONS);
    const own = program.getSourceFileNames().filter((file) => !/\/lib\.[\w.]*d\.ts$/.test(file));
    const [error] = [...program.getProgramDiagnostics(), ...program.getSemanticDiagnostics(own)];
    if (error) throw new Error(`The types do not compile: ${error.text}`);
    const walk = new Walk(program);
    for (const { entry } of entries) walk.facts.push(`${entry}: entry point`);
    for (const { entry, file } of typed) walk.module(entry, file);
    return walk.finish();
  } finally {
    api.close();
  }
}

/**
 * @param {string[]} released
 * @param {string[]} current
 * @returns {string[]} What a program written for `released` could trip over.
 */
export function breaks(released, current) {
  const isDemand = (fact) => split(fact)[1].startsWith("!");
  // Alternatives of a union can share a fact, so each is matched once.
  const left = [...current];
  const lost = released.filter((fact) => {
    const at = left.indexOf(fact);
    if (at >= 0) return !left.splice(at, 1);
    const [path, what] = split(fact);
    const wider = `${path}: ${what.startsWith('"') ? "string" : "number"}`;
    return !isDemand(fact) && !(LITERAL.test(what) && current.includes(wider));
  });
  // A demand breaks only a use that the release allowed.
  const demanded = current.filter((fact) => {
    if (!isDemand(fact) || released.includes(fact)) return false;
    const [path, what] = split(fact);
    const use = { "!needs": "can be", "!may": "!may" }[what.split(" ")[0]] ?? "";
    return released.some((old) => old.startsWith(`${path}: ${use}`));
  });
  return [...lost.map((fact) => `lost ${fact}`), ...demanded.map((fact) => `new ${fact}`)];
}

/** @param {string} fact */
function split(fact) {
  const at = fact.indexOf(": ");
  return [fact.slice(0, at), fact.slice(at + 2)];
}

/** @typedef {import("typescript/sync").Type} Type */
/** @typedef {"in" | "out"} Flow Whether users make values of a type, or are given them. */

class Walk {
  /** @type {string[]} */
  facts = [];
  /** @type {Map<string, {type: Type, flows: Set<Flow>}>} The types that have a name. */
  named = new Map();

  /** @param {import("typescript/sync").Program} program */
  constructor(program) {
    this.program = program;
    this.checker = program.getProject().checker;
  }

  /**
   * @param {string} entry
   * @param {string} file
   */
  module(entry, file) {
    const { checker } = this;
    for (const exported of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file))) {
      const { name, flags } = exported;
      const symbol = flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (checker.getSymbolFlags(exported, true) & SymbolFlags.Value) {
        this.facts.push(`${entry}: value ${name}`);
        this.type(`${entry}.${name}`, checker.getTypeOfSymbol(symbol), "out", this.facts);
      }
      if (symbol.flags & SymbolFlags.Type) {
        this.facts.push(`${entry}: type ${name}`);
        this.name(name, checker.getDeclaredTypeOfSymbol(symbol));
      }
    }
  }

  /**
   * @param {string} name
   * @param {Type} type
   * @param {Flow} [flow]
   */
  name(name, type, flow) {
    if (!this.named.has(name)) this.named.set(name, { type, flows: new Set() });
    const { flows } = this.named.get(name);
    if (!flow || flows.has(flow)) return;
    flows.add(flow);
    // Only to pass the flow on to the types that it uses.
    this.members(name, type, flow, []);
  }

  /** Adds the named types, now that it is known which way each flows. */
  finish() {
    // The map of events is reached only through a type parameter.
    for (const [name, { type, flows }] of this.named) {
      if (!flows.size && type.isClassOrInterface()) this.name(name, type, "out");
    }
    for (const [name, { type, flows }] of this.named) {
      const facts = [];
      if (!type.isClassOrInterface()) this.type(name, type, undefined, facts);
      for (const flow of flows) {
        const more = [];
        this.members(name, type, flow, more);
        facts.push(...more.filter((fact) => !facts.includes(fact)));
      }
      this.facts.push(...facts);
    }
    return this.facts.sort();
  }

  /**
   * @param {string} path
   * @param {Type} whole
   * @param {Flow | undefined} flow
   * @param {string[]} facts
   */
  type(path, whole, flow, facts) {
    for (const type of whole.isUnionType() ? whole.getTypes() : [whole]) {
      const what = this.alternative(path, type, flow, facts);
      if (what === "void") continue;
      facts.push(`${path}: ${what}`);
      // A further word in a list of words is an addition. A `null` where there was none is not.
      const kind = type.isLiteralType() ? typeof type.value : what;
      const demand = `${path}: !may give ${kind}`;
      if (flow === "out" && !facts.includes(demand)) facts.push(demand);
    }
  }

  /**
   * Adds the facts of a type's parts, and gives a word for the type itself.
   * @param {string} path
   * @param {Type} type
   * @param {Flow | undefined} flow
   * @param {string[]} facts
   * @returns {string}
   */
  alternative(path, type, flow, facts) {
    const { checker, program } = this;
    const parts = (types) => {
      types.forEach((part, at) => this.type(`${path}<${at}>`, part, flow, facts));
    };
    if (type.isTypeParameter()) {
      parts([type.getConstraint()].filter(Boolean));
      return "type parameter";
    }
    const text = checker.typeToString(type);
    const hasParts = type.flags & TypeFlags.Object || type.isIntersectionType();
    if (!hasParts || TYPED_ARRAY.test(text)) return text;
    if (type.isTypeReference() || type.isClassOrInterface()) {
      const target = type.isTypeReference() ? type.getTarget() : type;
      if (type.isTypeReference()) parts(checker.getTypeArguments(type));
      if (type.isTupleType())
        return `${target.readonly ? "readonly " : ""}tuple of ${target.fixedLength}`;
      const { name, declarations } = target.getSymbol();
      const file = declarations[0].resolve().getSourceFile();
      if (!program.isSourceFileDefaultLibrary(file)) this.name(name, target, flow);
      return name;
    }
    if (type.isMappedType() && type.getConstraintType().isTypeParameter()) {
      parts([type.getTemplateType()]);
      return "mapped type";
    }
    this.members(path, type, flow, facts);
    return type.getCallSignatures().length ? "function" : "object";
  }

  /**
   * @param {string} path
   * @param {Type} type
   * @param {Flow | undefined} given
   * @param {string[]} facts
   */
  members(path, type, given, facts) {
    const { checker } = this;
    const properties = type.getProperties();
    // What has methods is made by the package, even where users hand it back.
    const flow = properties.some(({ flags }) => flags & SymbolFlags.Method) ? "out" : given;
    if (flow === "in") facts.push(`${path}: can be made`);
    for (const property of properties) {
      const member = `${path}.${property.name}`;
      this.type(member, checker.getTypeOfSymbol(property), flow, facts);
      if (checker.isReadonlySymbol(property)) facts.push(`${member}: !readonly`);
      if (flow === "in" && !(property.flags & SymbolFlags.Optional)) {
        facts.push(`${path}: !needs ${property.name}`);
      }
    }
    for (const { keyType, valueType } of type.getIndexInfos()) {
      this.type(`${path}[${checker.typeToString(keyType)}]`, valueType, flow, facts);
    }
    this.calls(path, type.getCallSignatures(), flow, facts);
    this.calls(`${path}.new`, type.getConstructSignatures(), flow, facts);
  }

  /**
   * @param {string} path
   * @param {readonly import("typescript/sync").Signature[]} overloads
   * @param {Flow | undefined} flow
   * @param {string[]} facts
   */
  calls(path, overloads, flow, facts) {
    const { checker } = this;
    const against = flow && (flow === "in" ? "out" : "in");
    const needs = overloads.map((signature) => {
      this.type(`${path}()`, checker.getReturnTypeOfSignature(signature), flow, facts);
      let needed = 0;
      signature.getParameters().forEach((parameter, at) => {
        this.type(`${path}(${at})`, checker.getTypeOfSymbol(parameter), against, facts);
        const node = parameter.valueDeclaration.resolve();
        if (node.dotDotDotToken) facts.push(`${path}(${at}): rest`);
        else if (!checker.isOptionalParameter(node)) needed++;
      });
      return needed;
    });
    if (against !== "in" || !needs.length) return;
    facts.push(`${path}: can be called`);
    for (let at = 0; at < Math.min(...needs); at++) facts.push(`${path}: !needs (${at})`);
  }
}
