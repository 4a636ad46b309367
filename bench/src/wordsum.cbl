       IDENTIFICATION DIVISION.
       PROGRAM-ID. WORDSUM.
      * CLWORDS in COBOL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TEXT-LINE PIC X(40)
          VALUE "ORDER 0000000 FOR ACME LTD, DUE 20261231".
       01 SQUEEZED  PIC X(40).
       01 ONE-CHAR  PIC X.
       01 DIGITS    PIC 9(7).
       01 ORDER-NO  PIC S9(9) BINARY.
       01 AT-NO     PIC S9(3) COMP-3.
       01 TO-NO     PIC S9(3) COMP-3.
       01 NUM       PIC S9(7) COMP-3.
       01 QUOTIENT  PIC S9(7) COMP-3.
       01 TOTAL     PIC S9(9) COMP-3 VALUE 0.
       01 SHOWN     PIC 9(9).
       01 IN-WORD   PIC X VALUE "0".
       PROCEDURE DIVISION.
       MAIN.
           PERFORM VARYING ORDER-NO FROM 1 BY 1 UNTIL ORDER-NO > 150000
              MOVE ORDER-NO TO DIGITS
              MOVE DIGITS TO TEXT-LINE (7:7)
              MOVE 0 TO TO-NO
              PERFORM VARYING AT-NO FROM 1 BY 1 UNTIL AT-NO > 40
                 MOVE TEXT-LINE (AT-NO:1) TO ONE-CHAR
                 IF ONE-CHAR = " " OR ONE-CHAR = ","
                    MOVE "0" TO IN-WORD
                 ELSE
                    IF IN-WORD NOT = "1" ADD 1 TO TOTAL END-IF
                    MOVE "1" TO IN-WORD
                    ADD 1 TO TO-NO
                    MOVE ONE-CHAR TO SQUEEZED (TO-NO:1)
                 END-IF
              END-PERFORM
              PERFORM CHECKSUM
           END-PERFORM
           MOVE TOTAL TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       CHECKSUM.
           MOVE SQUEEZED (6:7) TO DIGITS
           MOVE DIGITS TO NUM
           COMPUTE QUOTIENT = NUM / 97
           COMPUTE TOTAL = TOTAL + NUM - QUOTIENT * 97.
