version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - unparam
  settings:
    # Imports run one way: each rule keeps a row of docs/architecture.md from the rows below it.
    depguard:
      rules:
        sql:
          files: ["!**/internal/store/**", "!**/internal/pgtest/**", "!$test"]
          deny: [{pkg: database/sql}, {pkg: github.com/jackc/pgx}, {pkg: modernc.org/sqlite}]
        shell:
          files:
            - "**/internal/{tools,system,qsys,programs,batch,prompt,clrun,cobol,builtin,dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/shell
        tools:
          files:
            - "**/internal/{system,qsys,programs,batch,prompt,clrun,cobol,builtin,dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/tools
        system:
          files:
            - "**/internal/{qsys,programs,batch,prompt,clrun,cobol,builtin,dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/system
        qsys:
          files:
            - "**/internal/{programs,batch,prompt,clrun,cobol,builtin,dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/qsys
        programs:
          files:
            - "**/internal/{clrun,cobol,builtin,dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/programs
            - pkg: github.com/clsh/clsh/internal/batch
            - pkg: github.com/clsh/clsh/internal/prompt
        clrun:
          files:
            - "**/internal/{dbfile,msgq,job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/clrun
            - pkg: github.com/clsh/clsh/internal/cobol
            - pkg: github.com/clsh/clsh/internal/builtin
        dbfile:
          files:
            - "**/internal/{job,catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/dbfile
            - pkg: github.com/clsh/clsh/internal/msgq
        job:
          files:
            - "**/internal/{catalog,command,dds,spooled,store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/job
        catalog:
          files:
            - "**/internal/{store,messages,mismatch,savefile,source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{library,objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/internal/catalog
            - pkg: github.com/clsh/clsh/internal/command
            - pkg: github.com/clsh/clsh/internal/dds
            - pkg: github.com/clsh/clsh/internal/spooled
        library:
          files:
            - "**/internal/{source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/{objects,cl,params}/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/library
            - pkg: github.com/clsh/clsh/internal/store
            - pkg: github.com/clsh/clsh/internal/messages
            - pkg: github.com/clsh/clsh/internal/mismatch
            - pkg: github.com/clsh/clsh/internal/savefile
        objects:
          files:
            - "**/internal/{source,delimited,vm,ebcdic,number,calendar,scratch}/**"
            - "${config-path}/params/*"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/objects
            - pkg: github.com/clsh/clsh/cl$
        params:
          files:
            - "**/internal/{ebcdic,number,calendar,scratch}/**"
            - "!$test"
          deny:
            - pkg: github.com/clsh/clsh/params
            - pkg: github.com/clsh/clsh/internal/source
            - pkg: github.com/clsh/clsh/internal/delimited
            - pkg: github.com/clsh/clsh/internal/vm
    misspell:
      ignore-rules: [catalogue]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
