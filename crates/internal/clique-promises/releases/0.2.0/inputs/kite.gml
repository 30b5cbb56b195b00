graph [
  node [ id 0 label "a" cost 1 ] node [ id 1 label "b" cost 1 ]
  node [ id 2 label "c" cost 1 ] node [ id 3 label "d" cost 2.5 ]
  edge [ source 0 target 1 ] edge [ source 0 target 2 ]
  edge [ source 1 target 2 ] edge [ source 2 target 3 ]
]
