// One small file of each of the solvers' text formats.
import { file, pack } from './meshes.js';

/** A tetrahedron, whose face at z = 0 is in two groups. Its nodes are tagged 10 to 40. */
export const GMSH_2 = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$PhysicalNames\n3\n2 1 "floor"\n2 2 "cold wall"\n3 1 "fluid"\n$EndPhysicalNames
$Nodes\n4\n10 0 0 0\n20 1.5 0 0\n30 0 2 0\n40 0 0 1\n$EndNodes
$Elements\n3\n1 2 2 1 5 10 30 20\n2 2 2 2 5 10 30 20\n3 4 2 1 9 10 20 30 40\n$EndElements\n`;

/** The same in version 4.1, as text or in either byte order. */
export function gmsh4(encoding = 'text') {
  const put = (type, ...numbers) =>
    encoding === 'text' ? `${numbers.join(' ')}\n` : pack(type, numbers, encoding === 'little');
  const box = put('f64', 0, 0, 0, 1.5, 2, 1);
  return file(
    encoding === 'text' ? '$MeshFormat\n4.1 0 8' : ['$MeshFormat\n4.1 1 8\n', put('i32', 1)],
    '\n$EndMeshFormat\n$PhysicalNames\n3\n2 1 "floor"\n2 2 "cold wall"\n3 1 "fluid"\n$EndPhysicalNames\n$Entities\n',
    [put('u64', 0, 0, 1, 1), put('i32', 5), box, put('u64', 2), put('i32', 1, -2), put('u64', 0)],
    [put('i32', 9), box, put('u64', 1), put('i32', 1), put('u64', 1), put('i32', 5)],
    ['\n$EndEntities\n$Nodes\n', put('u64', 2, 4, 10, 40)],
    [put('i32', 2, 5, 1), put('u64', 3, 10, 20, 30), put('f64', 0, 0, 0, 7, 7, 1.5, 0, 0, 7, 7, 0, 2, 0, 7, 7)],
    [put('i32', 3, 9, 0), put('u64', 1, 40), put('f64', 0, 0, 1)],
    ['\n$EndNodes\n$Elements\n', put('u64', 2, 2, 1, 3)],
    [put('i32', 2, 5, 2), put('u64', 1, 1, 10, 30, 20), put('i32', 3, 9, 4), put('u64', 1, 3, 10, 20, 30, 40)],
    '\n$EndElements\n',
  );
}

export const SU2 = `%\n% A quad and a triangle\n%\nNDIME= 2\nNELEM= 2\n9 0 1 2 3 0\n5 1 4 2 1
NPOIN= 5\n0 0 0\n1.5 0 1\n1.5 2 2\n0 2 3\n3 1 4
NMARK= 2\nMARKER_TAG= 1\nMARKER_ELEMS= 1\n3 3 0\nMARKER_TAG= 2\nMARKER_ELEMS= 2\n3 1 4\n3 4 2\n`;

export const TECPLOT = `TITLE = "1"\nVARIABLES = "X", "Y", "P"
ZONE T="1", I=2, J=2, DATAPACKING=POINT\n0 0 1\n1.5 0 2\n0 2 3\n1.5 2 4
ZONE T="2", NODES=3, ELEMENTS=1, ZONETYPE=FETRIANGLE, DATAPACKING=BLOCK, VARLOCATION=([3]=CELLCENTERED)
2 3 2\n0 0 1.5\n7\n1 2 3\n`;
