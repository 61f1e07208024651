//! The subcommands. Each joins the parts below it, and hands what they find to the output.

pub mod adapt;
pub mod audit;
pub mod certify;
pub mod check;
mod family_limits;
pub mod man_page;
pub mod merge;
pub mod verify;
