# The suites on parallel shards, merged into one verdict, and the site on GitLab Pages.
stages: [test, report, deploy]

default:
  image: node:22
  before_script:
    - npm install --global deno@2.9.6

variables:
  GIT_DEPTH: 0

shard:
  stage: test
  parallel: 2
  script:
    - deno task validate --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "out/shards/$CI_NODE_INDEX"
  artifacts:
    when: always
    paths: [out/shards]

report:
  stage: report
  when: always
  script:
    - deno task report out/shards/* --out out/validation
  artifacts:
    when: always
    paths: [out/validation]
    reports:
      junit: out/validation/junit.xml

pages:
  stage: deploy
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - deno task publish
    - mv out/site public
  artifacts:
    paths: [public]
