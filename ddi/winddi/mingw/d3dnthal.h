/* MinGW's <winddi.h> includes this header, which Debian's package lacks, and needs nothing from it.
 */
