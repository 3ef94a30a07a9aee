//! A panic in a browser prints nothing and traps, so the code that words its message is dropped.

use anyhow::{Result, ensure};
use walrus::{FunctionKind, Module, ir::Instr};

/// Parts of the names of the standard library's functions that start a panic.
const PANICS: [&str; 5] = ["::panic", "_fail", "::capacity_overflow", "::handle_", "::rust_oom"];

/// Makes each of those a trap. The checks that lead to them stay.
pub(crate) fn make_traps(module: &mut Module) -> Result<()> {
    let mut count = 0;
    for function in module.funcs.iter_mut() {
        let (Some(name), FunctionKind::Local(code)) = (&function.name, &mut function.kind) else {
            continue;
        };
        let mut body = code.builder_mut().func_body();
        let never_returns = matches!(body.instrs().last(), Some((Instr::Unreachable(_), _)));
        if never_returns && starts_panic(name) {
            body.instrs_mut().clear();
            body.unreachable();
            count += 1;
        }
    }
    ensure!(count > 0, "it has no function with the name of one that panics");
    Ok(())
}

fn starts_panic(name: &str) -> bool {
    // What follows `<` names the types that it was made for.
    let path = name.split('<').next().unwrap_or(name);
    ["core", "alloc", "std"].contains(&path.split(['[', ':']).next().unwrap_or(path))
        && PANICS.iter().any(|part| path.contains(part))
}
