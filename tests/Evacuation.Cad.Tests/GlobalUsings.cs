global using Evacuation.Cad.Geometry;
global using Evacuation.Engine;
