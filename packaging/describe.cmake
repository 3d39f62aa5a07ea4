# Writes the man page and the XML Schema into FOLDER, from what the command GRIDLOOM prints.
execute_process(COMMAND ${GRIDLOOM} schema OUTPUT_FILE ${FOLDER}/gridloom.xsd COMMAND_ERROR_IS_FATAL ANY)

# Sets `help` to the help of the command in the arguments, as a block of roff.
function(read_help)
  execute_process(COMMAND ${GRIDLOOM} ${ARGN} --help OUTPUT_VARIABLE text OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "\n" "\n\\&" text "${text}")
  set(help ".nf\n${text}\n.fi\n" PARENT_SCOPE)
endfunction()

read_help()
set(page ".TH GRIDLOOM 1\n.SH NAME\ngridloom \\- make levels from rewrite rules\n.SH DESCRIPTION\n${help}")
string(REGEX MATCH "Commands:(\n\\\\&  [^\n]*)+" table "${help}")
string(REGEX MATCHALL "&  [a-z]+" rows "${table}")
foreach(row IN LISTS rows)
  string(SUBSTRING "${row}" 3 -1 command)
  string(TOUPPER ${command} heading)
  read_help(${command})
  string(APPEND page ".SH ${heading}\n${help}")
endforeach()
file(WRITE ${FOLDER}/gridloom.1 "${page}.SH SEE ALSO\nThe manual, in share/doc/gridloom.\n")
