name: Verify proofs with sortproof
description: Checks a repository's proofs of how few comparators sort n inputs, and fails unless all are true.
inputs:
  proofs:
    description: The files, folders or archives to check, one a line.
    required: true
  strict:
    description: Whether a file that is no proof fails the check. It may be "false" only with "against".
    default: "true"
  against:
    description: Files that an earlier "sortproof verify --json" printed, one a line. Each record must come out again.
    default: ""
  prefix:
    description: The file of the prefix that the certificates are about, as for "verify --prefix".
    default: ""
  first:
    description: With "prefix", how many of its comparators to keep.
    default: ""
  java-version:
    description: Which of the runner's JDKs builds and runs sortproof, 17 or newer. If the runner lacks it, the job's own Java does.
    default: "17"
runs:
  using: composite
  steps:
    # Nothing is installed, since that would change the Maven settings and the Java of later steps.
    # The inputs reach the script as variables, so that no file's name is run as a command.
    - shell: bash
      env:
        PROOFS: ${{ inputs.proofs }}
        STRICT: ${{ inputs.strict }}
        AGAINST: ${{ inputs.against }}
        PREFIX_FILE: ${{ inputs.prefix }}
        FIRST: ${{ inputs.first }}
        VERSION: ${{ inputs.java-version }}
      run: |
        # GitHub's runners, and actions/setup-java, name each JDK as in JAVA_HOME_17_X64.
        jdk=$(compgen -v "JAVA_HOME_${VERSION%%[!0-9]*}_" | head -n 1) || true
        if [ -n "$jdk" ]; then
          export JAVA_HOME=${!jdk}
        else
          echo "sortproof: the runner names no JDK $VERSION, so the job's own Java is used" >&2
        fi
        options=()
        while IFS= read -r file; do
          if [ -n "$file" ]; then options+=("--against=$file"); fi
        done <<<"$AGAINST"
        if [ "$STRICT" = true ]; then
          options+=(--strict)
        elif [ "$STRICT" != false ] || [ ${#options[@]} = 0 ]; then
          echo 'sortproof: "strict" must be "true", or "false" with records in "against"' >&2
          exit 2
        fi
        if [ -n "$PREFIX_FILE" ]; then options+=("--prefix=${PREFIX_FILE%$'\n'}"); fi
        if [ -n "$FIRST" ]; then options+=("--first=$FIRST"); fi
        options+=(--)
        while IFS= read -r file; do
          if [ -n "$file" ]; then options+=("$file"); fi
        done <<<"$PROOFS"
        "$GITHUB_ACTION_PATH/../../../sortproof" verify "${options[@]}"
