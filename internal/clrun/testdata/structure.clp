PGM &P
DCL &P *CHAR 1
DCL &N *DEC 5
DCL &I *INT 2
DCL &WIDE *INT 8                  /* CLS2013 */
DCL &PTR *PTR
TOP: RETURN
MONMSG CPF0000                    /* CLS2020 */
TOP: GOTO TPO                     /* CPD0717 CLS2024 */
ELSE (DO)                         /* CLS2020 */
ENDDO
ENDDO                             /* CLS2020 */
LEAVE                             /* CLS2020 */
DOFOR &N 1 2                      /* CLS2011 */
  ITERATE TOP                     /* CLS2020 */
ENDDO
DOFOR &I 1 2 BY(&I)               /* CLS2014 */
ENDDO
SELECT                            /* CLS2021 */
  OTHERWISE
ENDSELECT
SELECT
  WHEN ('1')
  RETURN                          /* CLS2022 */
ENDSELECT
WHEN ('1')                        /* CLS2020 */
IF ('1') (DCL &X *LGL)            /* CLS2019 */
CALLSUBR NOSUCH                   /* CLS2027 */
CALLSUBR ONE RTNVAL(&I)           /* CLS2011 */
RTNSUBR                           /* CLS2020 */
CALLPRC X                         /* CPD0031 */
TFRCTL X (&P &N)                  /* CLS2038 */
CHGVAR &PTR *NULL                 /* CLS2033 */
IF ('1') THEN(DO)                 /* CLS2017 */
SUBR ONE
  GOTO TOP                        /* CLS2024 */
ENDSUBR
RETURN                            /* CLS2026 */
SUBR ONE                          /* CLS2025 CLS2017 */
ENDPGM
