@echo off
rem Starts Bicone.
rem   JAVA_HOME     the Java to use, 17 or later; otherwise the one on PATH
rem   BICONE_OPTS   more Java options, such as -Xmx4g
setlocal

set "BICONE_HOME=%~dp0.."
set "BICONE_JAVA=java"
if defined JAVA_HOME set "BICONE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%BICONE_JAVA%" goto noJava
if not defined JAVA_HOME where /q java || goto noJava

rem Our choices of collector and heap would clash with the user's, so they give way.
set "THEIRS=. %BICONE_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS%"
set "THEIRS=%THEIRS:"=%"
set "TUNING=-XX:+UseSerialGC -Xmn128m"
if not "%THEIRS:-Xm=%"=="%THEIRS%" set "TUNING=-XX:+UseSerialGC"
if not "%THEIRS:GC =%"=="%THEIRS%" set "TUNING="

"%BICONE_JAVA%" "@%BICONE_HOME%\lib\jvm.options" %TUNING% %BICONE_OPTS% -cp "%BICONE_HOME%\lib\*;%BICONE_HOME%\plugins\*" dev.bicone.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo bicone: cannot run Java. Install Java 17 or later, or point JAVA_HOME to it. 1>&2
exit /b 2
