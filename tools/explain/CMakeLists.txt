ddisim_floor(ddisim_explain STATIC
  USES ddisim_report
  PRIVATELY ddisim_context_headers
  SOURCES
    recorder.cpp
    rule_marker.cpp)
