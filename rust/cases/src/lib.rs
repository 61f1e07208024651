//! Cases and answers as data. No mathematics lives here.
