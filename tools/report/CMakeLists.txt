ddisim_floor(ddisim_report STATIC
  USES ddisim_support_headers
  SOURCES
    close_up.cpp
    compare_page.cpp
    difference.cpp
    table.cpp)
