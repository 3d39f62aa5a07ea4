# shellcheck shell=bash
# Completion for bash, and for zsh after bashcompinit. It asks gridloom itself for commands, options and parameters.

_gridloom_words() {
  local gridloom=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=$1 previous=$2
  if ((COMP_CWORD == 1)); then
    "$gridloom" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'
  elif [[ $previous == --set ]]; then
    "$gridloom" list "${COMP_WORDS[2]}" | sed -n '4,$s/=.*/=/p'
  elif [[ $word == -* ]]; then
    "$gridloom" "$command" --help | grep -oE '^  (-[a-z],)?--[a-z-]+' | grep -oE -- '--.*'
  elif ((COMP_CWORD == 2)) && [[ $command =~ ^(run|check|list|studio)$ ]]; then
    "$gridloom" list | cut -d ' ' -f 1
  fi
}

_gridloom() {
  mapfile -t COMPREPLY < <(compgen -W "$(_gridloom_words "$2" "$3" 2>/dev/null)" -- "$2")
  if ((COMP_CWORD == 2)); then mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -X '!*.xml' -- "$2"); fi
  if [[ $3 == --set ]]; then compopt -o nospace 2>/dev/null; fi
}

complete -o default -F _gridloom gridloom
