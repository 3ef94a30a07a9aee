//! The columns that make a first picture.

use plotlet_catalog::{
    Catalog, Description,
    read::{ReadOptions, read},
};

use crate::catalog_rows::{chart, sketch, table};

#[test]
fn a_table_number_is_neither_a_value_nor_a_name() {
    let mixed = "table,t,_value\n0,1,5\n0,2,6\n0,3,8\n1,1,ok\n1,2,ok\n1,3,ok";
    let mixed = read(mixed.as_bytes(), &ReadOptions::new()).unwrap().table;
    let error = Catalog::standard().prepare(&Description::new("line"), &mixed).err().unwrap();
    assert!(error.to_string().contains("(`_value`): \"ok\" is not a number"), "{error}");

    let rows = (0..12).map(|row| {
        let (field, host) = (["user", "idle"][row / 6], ["a", "b"][row / 3 % 2]);
        format!("{},2025-01-0{},{},{field},cpu,{host}", row / 3, 1 + row % 3, row * 7 % 5)
    });
    let sketch =
        sketch(&chart("line", &table("table,_time,_value,_field,_measurement,host", rows)));
    for name in ["user, a", "user, b", "idle, a", "idle, b"] {
        sketch.find(name);
    }
}

#[test]
fn a_first_picture_is_of_what_was_measured() {
    let flux = "table,_start,_time,_value,_field;0,2025-01-01,2025-01-02,21,temp;\
        0,2025-01-01,2025-01-03,22,temp;1,2025-01-01,2025-01-02,51,rh;1,2025-01-01,2025-01-03,52,rh";
    let home = "entity_id,state,last_changed;hall,18.5,2025-02-03 00:01;hall,18.9,2025-02-03 00:19;\
        shed,3.1,2025-02-03 00:04;shed,2.2,2025-02-03 00:31";
    let bench = (1..26).map(|n| format!("{n},{},{}", n * n, 4 * n + n % 3));
    let bench = table("n,time_ms,mem", bench);
    let sweeps = (0..12).map(|row| format!("{},{},{}", 10_i32.pow(row % 6), row * 7 % 5, row / 6));
    let sweeps = table("Freq.,gain,run", sweeps);
    for (line, rows, expected) in [
        ("line", flux, "x=_time y=_value series=_field"),
        ("area", flux, "x=_time y=_value series=_field"),
        ("bar", "site,day,v;a,2025-01-01,4;a,2025-01-02,3", "x=day y=v"),
        ("bar", "year,sales;2020,5;2021,9;2022,7;2023,8", "x=year y=sales"),
        ("line", "t,state;0,on;7,off;9,on;30,off", "x=t y=state"),
        ("heatmap", flux, "x=_time y=_field value=_value"),
        ("line", home, "x=last_changed y=state series=entity_id"),
        ("line y=state", home, "x=last_changed series=entity_id"),
        ("line", "loop,time (us),gyro;0,500,3;1,510,-2;2,520,7;3,530,1", "x=time (us) y=gyro"),
        ("line", "temp,millis;20,0;21,10;22,20;23,30;30,5;31,15", "x=millis y=temp"),
        (
            "line",
            "t,v;1700000000000000000,0;1700000000000000100,4;1700000000000000200,1",
            "x=t y=v",
        ),
        ("line", "key,date,v;0,2024-01-01,1.5;1,2024-01-02,;2,2024-01-03,3", "x=date y=v"),
        ("line", "temp_C,rho;0,1000;10,999.6;20,998.4", "x=temp_C y=rho"),
        ("line", "temp,humidity;0,4.8;5,6.4;10,8.6;15,11.5;20,15.4", "x=temp y=humidity"),
        ("line", "temp,pressure;0,0.6;4,0.8;20,2.3;25,3.2;100,101", "x=temp y=pressure"),
        ("line", "Sensor 1,Sensor 2;20,5;20.2,6;20.4,8;20.6,7;20.8,9", "y=Sensor 1 y=Sensor 2"),
        (
            "line",
            "temp,pressure,alt;24,9,100.2;24.1,7,101.2;24.3,8,101.9",
            "y=temp y=pressure y=alt",
        ),
        ("line", "id=1 temp=20;id=2 temp=50;id=1 temp=21;id=2 temp=52", "y=temp series=id"),
        ("line", "name,a,b;p,16,3;q,8,1;r,4,9;s,2,2;t,1,7", "x=name y=a"),
        ("line", "item,cost;rent,-9;food,-5;car,-1", "x=item y=cost"),
        ("line", &bench, "x=n y=time_ms"),
        ("line", "date,total,ch1_share;2024-03-01,100,0.1;2024-03-02,104,0.2", "x=date y=total"),
        ("line", &sweeps, "x=Freq. y=gain series=run"),
        ("line", "Index,frequency,v;0,1,9;1,10,7;2,100,2;3,1000,1", "x=frequency y=v"),
        ("line", "loopIteration,time,p;0,500,3;2,510,-2;4,520,7;6,530,1", "x=time y=p"),
        ("line", "x,y;0,1;100,9", "x=x y=y"),
        ("line", "dose,effect;0,1;100,9", "x=dose y=effect"),
        ("line", "n,square;1,1;2,4;3,9;4,16", "x=n y=square"),
        ("line", "threads,time,memory;1,2,9;2,3,7;3,7,8;4,19,3", "x=threads y=time"),
        ("line", "t,device_id,gain,v;0,7,2,5;1,7,2,3;2,7,2,4", "x=t y=v"),
        ("line", "millis,micros,v;0,12,5;1,1013,3;2,2011,4", "x=millis y=v"),
        ("line", "V,mA;0,0;1,1;2,4;3,9;2.01,8;1.01,5;0.01,0", "x=V y=mA"),
        (
            "line",
            "V,mA,run;0,1,cold;1,4,cold;2,5,cold;0,2,hot;1,3,hot;2,9,hot",
            "x=V y=mA series=run",
        ),
        ("line", "t,CH1,CH2;0,0.1,3.3;1,0.2,3.3;2,3.1,0.2", "x=t y=CH1 y=CH2"),
        ("line", "temp,rh;21.0,48;21.4,47;21.9,45", "y=temp y=rh"),
        ("line", "t,state,v;0,idle,1;1,idle,4;2,busy,2;3,busy,7;4,idle,3", "x=t y=v"),
    ] {
        let chart = chart(line, rows);
        let picked =
            Vec::from_iter(chart.picked().iter().map(|(role, name)| format!("{role}={name}")));
        assert_eq!(picked.join(" "), expected, "{rows}");
    }
}
