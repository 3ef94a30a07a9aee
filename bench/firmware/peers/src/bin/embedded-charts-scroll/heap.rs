//! The allocator that embedded-charts needs, with its peak use.

use core::{
    alloc::{GlobalAlloc, Layout},
    mem::MaybeUninit,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};
use embedded_alloc::LlffHeap;

const POOL_BYTES: usize = 16 * 1024;

#[global_allocator]
static HEAP: Heap = Heap { heap: LlffHeap::empty(), peak: AtomicUsize::new(0) };

struct Heap {
    heap: LlffHeap,
    peak: AtomicUsize,
}

// SAFETY: both calls go straight to an allocator.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller makes the same promises to this allocator.
        let block = unsafe { self.heap.alloc(layout) };
        self.peak.fetch_max(self.heap.used(), Relaxed);
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block came from this allocator.
        unsafe { self.heap.dealloc(block, layout) }
    }
}

/// # Safety
/// Call it once, before anything allocates.
pub unsafe fn init() {
    #[unsafe(link_section = ".uninit.POOL")]
    static mut POOL: MaybeUninit<[u8; POOL_BYTES]> = MaybeUninit::uninit();
    // SAFETY: this runs once, and nothing else can name the pool.
    unsafe { HEAP.heap.init(&raw mut POOL as usize, POOL_BYTES) }
}

pub fn peak() -> usize {
    HEAP.peak.load(Relaxed)
}
