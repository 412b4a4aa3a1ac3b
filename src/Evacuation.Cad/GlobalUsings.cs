global using static System.FormattableString;
global using Evacuation.Cad.Geometry;
global using Evacuation.Dxf;
global using Evacuation.Engine;
