//! How deep the stack has been. The start-up code paints it.

use cortex_m_rt::STACK_PAINT_VALUE;

unsafe extern "C" {
    static _stack_start: u32;
    static _stack_end: u32;
}

/// Bytes from the top of the stack down to the lowest word that has lost its paint.
pub(crate) fn peak() -> u32 {
    let (bottom, top) = (&raw const _stack_end as usize, &raw const _stack_start as usize);
    let mut address = bottom;
    // SAFETY: the scan stays in RAM, because this function's callers have written to the stack.
    while unsafe { (address as *const u32).read_volatile() } == STACK_PAINT_VALUE {
        address += 4;
    }
    if address == bottom {
        crate::host::fail(c"the stack overflowed\n");
    }
    (top - address) as u32
}
