@echo off
rem Runs the Maven version that this project needs. The installed mvn fetches it by coordinates, once per user.
setlocal
set "version=3.9.16"
set "cache=%LOCALAPPDATA%\redoubt"
set "maven=%cache%\apache-maven-%version%"
if exist "%maven%\bin\mvn.cmd" goto run

where mvn >nul 2>nul || (echo mvnw: Maven is not installed. Install any version. 1>&2 & exit /b 2)
if not exist "%cache%" mkdir "%cache%"
pushd "%cache%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=org.apache.maven:apache-maven:%version%:tar.gz:bin" -DoutputDirectory=. 1>&2 || (popd & exit /b 2)
tar -xzf "apache-maven-%version%-bin.tar.gz" || (popd & exit /b 2)
del "apache-maven-%version%-bin.tar.gz"
popd

:run
call "%maven%\bin\mvn.cmd" --ignore-transitive-repositories %*
exit /b %ERRORLEVEL%
