namespace Evacuation.Ifc;

/// <summary>The classes of product that are read. Furniture, beams, footings and services are not.</summary>
internal enum ElementClass
{
    Wall,
    CurtainWall,
    Plate,
    Member,
    Column,
    Railing,
    Door,
    Window,
    Opening,
    Slab,
    Covering,
    Roof,
    Stair,
    Ramp,
    Space,
    Site,
    Terrain,

    /// <summary>A layer or another piece of its parent.</summary>
    Part,
    Assembly,

    /// <summary>Something of which the file does not say what it is.</summary>
    Proxy,
}
