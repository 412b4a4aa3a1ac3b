global using Evacuation.Cad.Geometry;
global using Evacuation.Engine;
global using Evacuation.Geometry;
// Ours, and not the one of System.Threading.
global using Barrier = Evacuation.Cad.Elements.Barrier;
