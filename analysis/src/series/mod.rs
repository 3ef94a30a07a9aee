//! Series and tasks along time.

mod bump;
mod gantt;
mod gutter;
mod horizon;
pub(crate) mod paint;
mod sheet;
mod stack;
mod stream;

pub use bump::{Bump, bump, bump_ribbons};
pub use gantt::{Gantt, Task, gantt};
pub use horizon::{Baseline, Horizon, horizon};
pub use stack::{StackOffset, StackOrder};
pub use stream::{Streamgraph, streamgraph};
