let words_in_megabytes n = (n lsl 20) / (Sys.word_size / 8)

(* How much garbage may stand beside the live data, in percent. *)
let overhead heap_words =
  if heap_words < words_in_megabytes 400 then 400
  else if heap_words < words_in_megabytes 1000 then 80
  else 25

(* What dies in the minor heap costs nothing, so it should hold several passes over a table. The
   first size does that for 10^5 entries and the second for 10^6. For a larger table no size would. *)
let minor_size heap_words =
  if words_in_megabytes 64 <= heap_words && heap_words < words_in_megabytes 400 then
    words_in_megabytes 256
  else words_in_megabytes 32

(* Runs after each minor collection, which is when a fresh block is found dead. An alarm would wait
   for the end of a major one, by when the heap may have grown fivefold. *)
let rec watch () =
  let settings = Gc.get () and heap_words = (Gc.quick_stat ()).heap_words in
  let wanted =
    { settings with space_overhead = overhead heap_words; minor_heap_size = minor_size heap_words }
  in
  if wanted <> settings then Gc.set wanted;
  Gc.finalise_last watch (Sys.opaque_identity (ref ()))

let tune () =
  Gc.set
    {
      (Gc.get ()) with
      major_heap_increment = words_in_megabytes 32;
      (* Next-fit keeps a list's cells side by side. *)
      allocation_policy = 0;
      (* No compaction: the next case would only grow the heap again. *)
      max_overhead = 1_000_000;
    };
  watch ()
