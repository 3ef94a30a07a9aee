//! Builds the firmware for the Raspberry Pi Pico. No emulator here can run it.

use object::{Object, ObjectSection, read::elf::ElfFile32};
use xtask::{
    PICO, shell,
    toolchain::{CORTEX_M0, Cross},
};

#[test]
#[ignore = "needs Rust's Cortex-M targets: run `cargo xtask test`"]
fn the_image_is_laid_out_as_the_boot_rom_expects() {
    let cross = Cross::set_up(CORTEX_M0).unwrap();
    let path = cross.build_firmware(&shell::root().join(PICO), "plotlet-pico").unwrap();
    let bytes = std::fs::read(path).unwrap();
    let file: ElfFile32 = ElfFile32::parse(&*bytes).unwrap();
    let section = |name| file.section_by_name(name).unwrap();
    assert_eq!((section(".boot2").address(), section(".boot2").size()), (0x1000_0000, 256));
    assert_eq!(section(".vector_table").address(), 0x1000_0100);
    let (vectors, _) = section(".vector_table").data().unwrap().as_chunks::<4>();
    assert_eq!(u32::from_le_bytes(vectors[0]), 0x2004_0000, "the stack starts at the end of RAM");
    assert_ne!(vectors[16], vectors[17], "the first alarm has a handler, and the second has none");
}
