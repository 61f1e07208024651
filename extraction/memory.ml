let words_in_megabytes n = (n lsl 20) / (Sys.word_size / 8)

(* How much garbage may stand beside the live data, in percent. *)
let overhead heap_words =
  if heap_words < words_in_megabytes 400 then 200
  else if heap_words < words_in_megabytes 1000 then 80
  else 25

(* Runs after each minor collection, which is when a fresh block is found dead. An alarm would wait
   for the end of a major one, by when the heap may have grown threefold. *)
let rec watch () =
  let settings = Gc.get () and space_overhead = overhead (Gc.quick_stat ()).heap_words in
  if space_overhead <> settings.space_overhead then Gc.set { settings with space_overhead };
  Gc.finalise_last watch (Sys.opaque_identity (ref ()))

let tune () =
  Gc.set
    {
      (Gc.get ()) with
      (* Bit planes go straight to the major heap, which is collected each time that this much has
         gone there. A larger size would spend the time on fresh pages. *)
      minor_heap_size = words_in_megabytes 4;
      major_heap_increment = words_in_megabytes 32;
      (* No compaction: the next case would only grow the heap again. *)
      max_overhead = 1_000_000;
    };
  watch ()
