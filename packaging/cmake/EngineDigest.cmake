# Defines engineDigest() in the file OUTPUT, from the sources under the folder ROOT. It depends on their relative names
# and their text alone, so every machine that builds the same source gets the same digest.

file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/*.cpp ${ROOT}/*.h)
# These only use features and compute none.
list(FILTER sources EXCLUDE REGEX "^(audit|evaluation/(retrieval|runs|statistics))/")
list(SORT sources)
set(digest "")
foreach(source ${sources})
    file(READ ${ROOT}/${source} text)
    string(REPLACE "\r" "" text "${text}")
    string(SHA256 digest "${digest}${source}${text}")
endforeach()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT "namespace p2evq {\nconst char* engineDigest() { return \"${digest}\"; }\n}\n")
