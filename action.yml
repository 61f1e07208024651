name: numsg check
description: Checks an implementation of numerical semigroups against an oracle proved in Rocq.

inputs:
  candidate:
    description: The command of an engine, as for --candidate. Give this or `command`.
  command:
    description: A program that takes generators and prints a value, as for --command.
  ask:
    description: The invariants to compare, separated by commas.
  arguments:
    description: Further options of `numsg-harness check`. Quotes group words, and nothing is expanded.
  working-directory:
    description: The folder in which to run the check.
    default: .

runs:
  using: composite
  steps:
    - id: cache
      name: Name the cache
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action.sh" name-cache'
      env:
        NUMSG_CANDIDATE: ${{ inputs.candidate }}
        NUMSG_COMMAND: ${{ inputs.command }}
        NUMSG_ASK: ${{ inputs.ask }}
        NUMSG_ARGUMENTS: ${{ inputs.arguments }}
    - id: restore
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.cache.outputs.folder }}
        key: ${{ steps.cache.outputs.key }}
        restore-keys: ${{ steps.cache.outputs.prefix }}
    - name: Install the prover and the harness
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action.sh" install'
    - id: check
      name: Check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: '"$GITHUB_ACTION_PATH/scripts/action.sh" check'
      env:
        NUMSG_CANDIDATE: ${{ inputs.candidate }}
        NUMSG_COMMAND: ${{ inputs.command }}
        NUMSG_ASK: ${{ inputs.ask }}
        NUMSG_ARGUMENTS: ${{ inputs.arguments }}
    # A run that finds a divergence fails, and has built the oracle all the same.
    - if: ${{ !cancelled() && steps.check.outputs.verdict && steps.restore.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.cache.outputs.folder }}
        key: ${{ steps.cache.outputs.key }}
