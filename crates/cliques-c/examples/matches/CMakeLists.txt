cmake_minimum_required(VERSION 3.10)
project(matches CXX)

find_package(cliques 0.1 REQUIRED)

# One program for each form of the library.
add_executable(matches matches.cpp)
target_link_libraries(matches cliques::cliques)

add_executable(matches-static matches.cpp)
target_link_libraries(matches-static cliques::static)
