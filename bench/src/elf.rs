//! What a firmware image holds.

use anyhow::{Context, Result};
use object::{
    Object, ObjectSection, ObjectSymbol, SectionFlags, SectionKind,
    elf::{SHF_ALLOC, SHF_WRITE},
    read::elf::ElfFile32,
};
use std::{fs, ops::Range, path::Path};

/// The sizes and symbols of a firmware.
#[derive(Debug)]
pub struct Elf {
    /// Bytes of code, constants and initial values.
    pub flash: u64,
    /// Bytes of statics. A heap's pool, in `.uninit`, is left out: its peak use counts instead.
    pub static_ram: u64,
    /// Bytes of a chart's state and buffers that lie on the stack, if the firmware says.
    pub(crate) state: u64,
    /// Those that take flash, by address.
    pub(crate) symbols: Vec<Symbol>,
}

#[derive(Debug)]
pub(crate) struct Symbol {
    pub(crate) name: String,
    pub(crate) addresses: Range<u64>,
}

impl Elf {
    /// Reads an image.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let file: ElfFile32 = ElfFile32::parse(&*bytes)?;
        let state = file.symbol_by_name("STATE_BYTES").map_or(0, |symbol| symbol.address());
        let mut elf = Self { flash: 0, static_ram: 0, state, symbols: Vec::new() };
        for section in file.sections() {
            let SectionFlags::Elf { sh_flags } = section.flags() else { continue };
            if sh_flags & u64::from(SHF_ALLOC) == 0 || section.name()? == ".uninit" {
                continue;
            }
            if sh_flags & u64::from(SHF_WRITE) != 0 {
                elf.static_ram += section.size();
            }
            if section.kind() == SectionKind::UninitializedData {
                continue;
            }
            elf.flash += section.size();
            for symbol in file.symbols() {
                if symbol.section_index() == Some(section.index()) && symbol.size() > 0 {
                    let is_code = section.kind() == SectionKind::Text;
                    // The lowest bit of a function's address only says that it is Thumb code.
                    let start = symbol.address() & !u64::from(is_code);
                    let name = format!("{:#}", rustc_demangle::demangle(symbol.name()?));
                    elf.symbols.push(Symbol { name, addresses: start..start + symbol.size() });
                }
            }
        }
        elf.symbols.sort_by_key(|symbol| symbol.addresses.start);
        Ok(elf)
    }

    /// The names of the functions and constants that are linked.
    pub fn symbol_names(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().map(|symbol| symbol.name.as_str())
    }

    /// The symbols that belong to a kind of unwanted code.
    pub fn find(&self, baggage: Baggage) -> Vec<&str> {
        self.symbol_names().filter(|name| baggage.includes(name)).collect()
    }

    pub(crate) fn symbol_at(&self, address: u64) -> Option<&Symbol> {
        let after = self.symbols.partition_point(|symbol| symbol.addresses.start <= address);
        self.symbols[..after].iter().rfind(|symbol| symbol.addresses.contains(&address))
    }
}

/// Code that a small firmware should not carry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Baggage {
    /// A heap.
    Allocator,
    /// `core::fmt`'s code for floats.
    FloatFormatting,
    /// Float arithmetic in software. On the M0 that is any float arithmetic.
    SoftFloat,
    /// Any way to panic. The linker drops the handler if nothing leads to it.
    Panic,
}

impl Baggage {
    /// Every kind.
    pub const ALL: [Self; 4] =
        [Self::Allocator, Self::FloatFormatting, Self::SoftFloat, Self::Panic];

    fn includes(self, symbol: &str) -> bool {
        let has = |parts: &[&str]| parts.iter().any(|part| symbol.contains(part));
        match self {
            Self::Allocator => has(&["alloc::", "__rust_alloc", "__rg_alloc", "malloc"]),
            Self::FloatFormatting => {
                has(&["fmt::float", "flt2dec", "for f32>::fmt", "for f64>::fmt"])
            }
            Self::Panic => has(&["core::panicking::", "rust_begin_unwind"]),
            Self::SoftFloat => {
                has(&["compiler_builtins::float", "libm::", "__aeabi_f", "__aeabi_d"])
                    || symbol.starts_with("__aeabi_") && has(&["2f", "2d"])
                    || symbol.starts_with("__")
                        && has(&["sf2", "sf3", "df2", "df3", "__fix", "__float"])
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Baggage::{self, *};

    #[test]
    fn baggage_is_told_from_integer_helpers() {
        for (symbol, expected) in [
            ("__rustc::__rust_alloc", Some(Allocator)),
            ("alloc::raw_vec::finish_grow", Some(Allocator)),
            ("core::fmt::float::float_to_decimal_common_exact", Some(FloatFormatting)),
            ("core::num::flt2dec::strategy::grisu::CACHED_POW10", Some(FloatFormatting)),
            ("__aeabi_fmul", Some(SoftFloat)),
            ("__aeabi_ul2d", Some(SoftFloat)),
            ("__adddf3", Some(SoftFloat)),
            ("__floatsisf", Some(SoftFloat)),
            ("core::panicking::panic_bounds_check", Some(Panic)),
            ("__rustc::rust_begin_unwind", Some(Panic)),
            ("__floattidf", Some(SoftFloat)),
            ("__aeabi_uldivmod", None),
            ("__udivmoddi4", None),
            ("__aeabi_memcpy4", None),
            ("core::fmt::write", None),
        ] {
            assert_eq!(Baggage::ALL.into_iter().find(|b| b.includes(symbol)), expected, "{symbol}");
        }
    }
}
