// The team sizes of the link r's `papers` papers in the ranking's years. The years ascend, so those papers stand together.
r.teams[size([year IN r.years WHERE year < $from])..][..papers]
